//@ rule: control.return.innermost
class Walker {
  static walk() {
    [1, 2].each {|step|
      return step
    }
    return "finished"
  }
}
System.print(Walker.walk()) //> finished
