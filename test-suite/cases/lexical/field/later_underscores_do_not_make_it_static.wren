//@ rule: lexical.field.form
class Cask {
  construct new(fill) { _a__b = fill }
  fill { _a__b }
}
var casks = [Cask.new("rum"), Cask.new("tar")]
System.print(casks[0].fill) //> rum
