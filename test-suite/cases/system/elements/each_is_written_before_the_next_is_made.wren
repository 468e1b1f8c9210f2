//@ rule: system.elements.protocol
var noisy = (1..2).map {|n|
  System.write("<")
  return n
}
System.writeAll(noisy)
System.printAll(noisy) //> <1<2<1<2
