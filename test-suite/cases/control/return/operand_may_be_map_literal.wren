//@ rule: control.return.value
var wrap = Fn.new {|value|
  return {"value": value}
}
System.print(wrap.call(false)["value"]) //> false
