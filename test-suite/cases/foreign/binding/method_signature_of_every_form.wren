//@ rule: foreign.binding.method
import "host" for Vm

var vm = Vm.new({"bindForeignMethodFn": "log"})
var forms = {
  "rate=(_)": "rate=(r)", "[_,_]": "[x, y]", "[_]=(_)": "[x]=(y)", "-": "-", "+(_)": "+(other)", "stop()": "stop()"
}
for (signature in ["rate=(_)", "[_,_]", "[_]=(_)", "-", "+(_)", "stop()"]) {
  vm.method("main", "Pump", signature) {}
  vm.interpret("main", "{\n  class Pump {\n    foreign %(forms[signature])\n  }\n}")
}
//> bind method main Pump rate=(_)
//> bind method main Pump [_,_]
//> bind method main Pump [_]=(_)
//> bind method main Pump -
//> bind method main Pump +(_)
//> bind method main Pump stop()
