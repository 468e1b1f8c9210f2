//@ rule: classes.super.named
class Tea {
  price { 2 }
}
class Chai is Tea {
  construct new() {}
  price { 3 }
  markup { price - super.price }
}
System.print(Chai.new().markup) //> 1
