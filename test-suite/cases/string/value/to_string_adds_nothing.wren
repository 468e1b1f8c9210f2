//@ rule: string.value.to-string
var quoted = "say \"aye\" \\ no"
System.print(quoted.toString) //> say "aye" \ no
System.print(quoted.toString == quoted) //> true
System.print("".toString.count) //> 0
