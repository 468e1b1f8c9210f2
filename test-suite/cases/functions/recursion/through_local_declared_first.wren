//@ rule: functions.recursion.by-variable
{
  var reverse = null
  reverse = Fn.new {|text|
    if (text.count < 2) return text
    var head = text[0]
    return reverse.call(text[1..-1]) + head
  }
  System.print(reverse.call("stressed")) //> desserts
}
