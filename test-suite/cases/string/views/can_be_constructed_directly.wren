//@ rule: string.views.classes
System.print(StringByteSequence.new("é").toList) //> [195, 169]
System.print(StringCodePointSequence.new("é").toList) //> [233]
