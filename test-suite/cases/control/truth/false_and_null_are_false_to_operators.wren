//@ rule: control.truth.false-values
for (value in [false, null]) {
  System.print([value ? "then" : "else", value && "right", value || "right"])
}
//> [else, false, right]
//> [else, null, right]
