// What the C in glue/ replies, and what the page and its workers send each other.
// Truth values that come from the C are 0 or 1.

/** English, then Chinese. */
type Bilingual = [string, string];
/** A form's values, named as the command's flags. An empty one is left to be detected. */
type Flags = Record<string, string | number | boolean>;
type Bytes = Uint8Array<ArrayBuffer>;

interface Button { button: number; name: string; pin: string }
interface Sensor { quantity: number; value?: number }
interface Setup { flags: Flags; remarks: Bilingual[]; mcus?: string[] }
interface Board extends Setup { firstPictureNs: number; keys: Button[]; pins: Button[]; sensors: Sensor[] }
interface Progress {
    timeNs: number;
    hasStepped?: number;
    hasEnded?: number;
    needsBytes?: number;
    /** Of a capture: its setup when that becomes known, and how much of it has been read. */
    setup?: Setup;
    share?: number;
}
interface Picture { width: number; height: number; left: number; top: number; pitch: number; rgba: Bytes }
interface Glass { picture?: Picture; lines: string[] }
interface Moment { timeNs: number; address?: number }
interface Finding extends Moment { rule: string; severity: number; count: number; message: string; fix: string }
interface LogRow extends Moment {
    number: number;
    repeats: number;
    kind: number;
    chips: number;
    value: number;
    meaning: Bilingual;
}
interface Log { first: number; kept: number; rows: LogRow[] }
interface Place { ram: number; index: number; isLikely?: number }
interface Ram { ram: number; rowBytes: number; wordBytes: number; bytes: Bytes; isWritten: Bytes }
interface Memories { rams: Ram[]; write?: Moment & { byClear: number } }

interface LogLine { severity: number; line: string }
interface Cell { character: number; width: number; height: number; dots: Bytes }
interface ArrayEntry { name: string; size: number }
interface Cells {
    log: LogLine[];
    count: number;
    cells: Cell[];
    reading?: { layout: string; bitOrder: string; isGuess: number };
}
interface Emitted { log: LogLine[]; code: string; size: number; order: Bytes }
/** A worker keeps what it decoded from a file for as long as the id stays the same. */
interface Upload { id: number; file: File }

/** The exported functions of glue/. */
interface Replies {
    firmware_open: Board;
    firmware_restart: object;
    firmware_press: object;
    firmware_sense: object;
    firmware_advance: Progress;
    firmware_levels: { levels: number[] };
    capture_open: object;
    capture_push: { setup?: Setup };
    capture_advance: Progress;
    module_screen: Glass;
    module_findings: { findings: Finding[] };
    module_log: Log;
    module_memory: Memories;
    module_sources: { sources: Place[] };
    text_load_hzk: { height: number };
    text_convert: Cells;
    picture_convert: Cells;
    arrays_decode: Cells & { text?: string };
    arrays_parse: { arrays: ArrayEntry[] };
    arrays_convert: Cells;
    cells_touch_up: object;
    cells_emit: Emitted;
}

type Jobs = typeof import('./worker/main.js').jobs;
type Answer<Name> = Name extends keyof Jobs ? Awaited<ReturnType<Jobs[Name]>> : Replies[Name & keyof Replies];
type Question<Name> = Name extends keyof Jobs ? Parameters<Jobs[Name]>[0] : object;
