//@ rule: string.invalid.single-elements
var text = "a\xff\xfe\xf8b"
System.print(text.count) //> 5
System.print(([] + text).map {|element| element.bytes.toList }.toList) //> [[97], [255], [254], [248], [98]]
