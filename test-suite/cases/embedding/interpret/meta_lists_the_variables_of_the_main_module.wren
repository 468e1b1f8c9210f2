//@ rule: meta.variables.names, embedding.interpret.runs
// Only a host can say for certain what a module is called.
import "host" for Vm

Vm.new().interpret("main", """
  import "meta" for Meta
  var bread = Fn.new {|crumb| crumb }
  class Cask {}
  var names = Meta.getModuleVariables("main")
  var later = 1
  for (name in ["System", "Meta", "bread", "Cask", "later", "crumb"]) System.print(names.count {|it| it == name })
""")
//> 1
//> 1
//> 1
//> 1
//> 1
//> 0
