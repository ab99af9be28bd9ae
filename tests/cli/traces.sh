#!/usr/bin/env bash
# Recordings of other people's drivers replay exactly, with --module and without.
source "$LCD12864_SOURCE_DIR/tests/cli/samples.sh"
[ -d "$LCD12864_REFERENCE_DIR/traces" ] || skip "no reference recordings"

for trace in "$LCD12864_REFERENCE_DIR"/traces/*.vcd.gz; do
    stem=${trace%.vcd.gz}
    name=$(basename "$stem")
    for module in "--module=${name%%-*}" --quiet; do
        if [ -f "$stem.pbm" ]; then
            expect_status 0 "$LCD12864" replay "$trace" "$module" --expect "$stem.pbm"
        else
            expect_status 0 "$LCD12864" replay "$trace" "$module" --report report.json
            jq -r '.text[]' report.json | diff - "$stem.txt" || fail "$name shows other text"
        fi
    done
    # The same with the channels called D0, D1 and so on, as an analyser leaves them.
    "$LCD12864" replay "$trace" --quiet --screen named.pbm
    zcat "$trace" | awk '$1 == "$var" { $5 = "D" count++ } 1' >unnamed.vcd
    expect_status 0 "$LCD12864" replay unnamed.vcd --expect named.pbm
done
