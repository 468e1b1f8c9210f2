//@ rule: num.range.inclusive, num.range.exclusive
for (span in [8.5..-0.25, 8.5...-0.25]) {
  System.print("%(span.from) to %(span.to)")
}
//> 8.5 to -0.25
//> 8.5 to -0.25
