//@ rule: string.code-points.subscript
System.print("\xf0\x90\x80\x80".codePoints[0]) //> 65536
System.print("\xf3\xbf\xbf\xbf".codePoints[0]) //> 1048575
System.print("\xf4\x8f\xbf\xbf".codePoints[0]) //> 1114111
