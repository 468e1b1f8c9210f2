//@ rule: control.truth.false-values
for (value in [false, null]) System.print([value && 1, value || 2, value ? 3 : 4])
//> [false, 2, 4]
//> [null, 2, 4]
