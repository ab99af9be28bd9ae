#!/usr/bin/env bash
# --live in a real terminal.
source "$LCD12864_SOURCE_DIR/tests/cli/samples.sh"
command -v tmux >/dev/null || skip "tmux is not installed"
build_panel

terminal=(tmux -u -f /dev/null -S tmux.socket)
trap '"${terminal[@]}" kill-server 2>/dev/null || true' EXIT

wait_for() {
    for _ in $(seq 300); do
        "${terminal[@]}" capture-pane -p >pane.txt
        if grep -qF -- "$1" pane.txt; then
            return
        fi
        sleep 0.1
    done
    fail "'$1' did not appear:"$'\n'"$(cat pane.txt)"
}

# Until the clock on the status line has gone on by half a second.
wait_for_time_to_pass() {
    local start now
    start=$(tenths)
    for _ in $(seq 300); do
        now=$(tenths)
        [ $((10#${now:-0} - 10#${start:-0})) -lt 5 ] || return 0
        sleep 0.1
    done
    fail "time stands still"
}

tenths() {
    "${terminal[@]}" capture-pane -p | sed -nE 's/^([0-9]+)\.([0-9]) s.*/\1\2/p'
}

cat >session.sh <<SESSION
stty -g >before.txt
"$LCD12864" run panel.ihx ${panel_flags[*]} --live --button left=P3.2 --keypad P1 \
    --watch P2.2 --report report.json
echo "status \$?"
stty -g >after.txt
echo finished
read -r
SESSION
"${terminal[@]}" new-session -d -x 80 -y 24 bash session.sh
wait_for "left=P3.2"
wait_for_time_to_pass
expect_in pane.txt "⠀"
"${terminal[@]}" send-keys Left
wait_for_time_to_pass
"${terminal[@]}" send-keys 5
wait_for_time_to_pass
"${terminal[@]}" send-keys Escape
wait_for finished
expect_in pane.txt "status 0"
expect_json report.json '.uart.text' '"ReadyB5"'
cmp before.txt after.txt || fail "the terminal's settings were not restored"
