//@ rule: modules.block.each-time, modules.run.once
// The module runs once, but the import three times.
for (pass in 1..3) {
  import "./odometer" for Miles, Drive
  System.print(Miles)
  Drive.call()
}
//> loaded
//> 0
//> 10
//> 20
