//@ rule: modules.block.each-time, modules.block.local
// The loop after an import must still find its exit.
{
  var found = null
  for (n in 1..9) {
    import "./limits" for Low, High
    found = n + Low
    if (n == High) break
  }
  var label = "stopped at"
  System.print("%(label) %(found)") //> stopped at 103
}
