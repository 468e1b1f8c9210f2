//@ rule: modules.as.renames, modules.block.local
// The original name still means the outer variable.
var Rate = "outer"
{
  import "./tax" for Rate as vat, Rate as Rate2
  var total = 100 + vat + Rate2
  System.print([Rate, total]) //> [outer, 140]
}
