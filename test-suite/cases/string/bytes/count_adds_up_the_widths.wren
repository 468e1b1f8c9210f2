//@ rule: string.bytes.count
System.print("skerry".bytes.count) //> 6
System.print("aß⚓🐦".bytes.count) //> 10
System.print("\0\x80\x80".bytes.count) //> 3
