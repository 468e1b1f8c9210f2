//@ rule: map.key.string
var map = {"\u00e9": "composed", "\xff": "raw"}
System.print([map["\xc3\xa9"], map["e\u0301"], map["\u00c9"]]) //> [composed, null, null]
System.print([map["\xff"], map["\xfe"], map["\u00ff"]]) //> [raw, null, null]
