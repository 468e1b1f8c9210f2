//@ rule: embedding.locale.numbers
//@ needs: decimal-comma locale
import "host" for Vm

var vm = Vm.new()
vm.useDecimalComma()
vm.interpret("main", "System.print(Num.fromString(\"2,5\"))") //> null
