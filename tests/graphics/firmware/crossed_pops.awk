# SDCC 4.2 can save R0 and R1 round a copy and restore them the wrong way round. This names every
# function in its assembly output where that happened.
/^;\t function / { name = $3 }
/^[0-9_a-z$A-Z]+:|\tlcall|\tdec\tsp|\tmov\tsp/ { depth = 0 }
$1 == "push" { pushed[++depth] = $2 }
$1 == "pop" && depth {
    if ($2 ~ /^ar[01]$/ && pushed[depth] ~ /^ar[01]$/ && $2 != pushed[depth]) {
        print FILENAME ": " name
        found = 1
    }
    depth--
}
END { exit found }
