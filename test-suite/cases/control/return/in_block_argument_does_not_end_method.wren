//@ rule: control.return.innermost
class Audit {
  static run(amounts) {
    amounts.each {|amount|
      if (amount < 0) return "negative"
      System.write(amount)
    }
    return " complete"
  }
}
System.print(Audit.run([1, -2, 3])) //> 13 complete
