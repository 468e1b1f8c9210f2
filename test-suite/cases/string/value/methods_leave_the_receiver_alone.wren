//@ rule: values.kind.immutable
var sign = "[ no wake ]"
sign.trim("[] ")
sign.replace("no", "slow")
sign.split(" ").clear()
sign * 2
System.print(sign) //> [ no wake ]
