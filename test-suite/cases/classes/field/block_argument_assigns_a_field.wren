//@ rule: classes.field.in-function
class Basket {
  construct new(weights) {
    _total = 0
    weights.each {|weight| _total = _total + weight }
  }
  total { _total }
}
System.print(Basket.new([2, 3, 4]).total) //> 9
