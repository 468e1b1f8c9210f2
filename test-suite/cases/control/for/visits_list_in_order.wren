//@ rule: control.for.each-element
for (stop in ["Perth", "Dunkeld", "Blair"]) {
  System.print(stop)
}
//> Perth
//> Dunkeld
//> Blair
