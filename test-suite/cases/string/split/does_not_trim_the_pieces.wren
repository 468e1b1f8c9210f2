//@ rule: string.split.result
var lines = " a \r\nb".split("\n")
System.print(lines.map {|line| line.bytes.toList }.toList) //> [[32, 97, 32, 13], [98]]
