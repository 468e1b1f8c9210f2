//@ rule: string.invalid.single-elements
for (element in "\xc3é\xe2€\xe2") System.print(element.bytes.count)
//> 1
//> 2
//> 1
//> 3
//> 1
