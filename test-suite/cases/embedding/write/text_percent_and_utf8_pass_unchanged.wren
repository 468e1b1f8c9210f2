//@ rule: embedding.write.text
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", """System.print("100\%s d\u00e9j\u00e0")""") //> 100%s déjà
