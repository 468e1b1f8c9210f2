//@ rule: string.repeat.count
var pad = Fn.new {|text| text + "." * (4 - text.count) } //! runtime error: Count must be a non-negative integer.
System.print(pad.call("oar")) //> oar.
pad.call("sloop")
