//@ rule: string.views.negative-index
var bytes = "a€".bytes
System.print([bytes[-1], bytes[-3], bytes[-4], bytes[-0]]) //> [172, 226, 97, 97]
