//@ rule: string.views.classes
for (element in StringByteSequence.new("é")) System.print(element)
//> 195
//> 169
for (element in StringCodePointSequence.new("é")) System.print(element) //> 233
