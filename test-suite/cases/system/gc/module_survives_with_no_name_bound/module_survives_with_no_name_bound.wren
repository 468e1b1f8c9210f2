//@ rule: system.gc.unobservable, modules.run.once
// Between the imports, only the table of modules holds this one.
{
  var local = ["a" * 2]
  import "./store" //> stocking
  System.gc()
  var litter = (1..200).map {|n| ["#" * n] }.toList
  import "./store" for Stock
  System.print([local, Stock]) //> [[aa], [bb]]
}
