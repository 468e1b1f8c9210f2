//@ rule: newlines.map.skipped
var masts = {"sloop": 1,

  // two of them
  "ketch": 2}
System.print(masts["sloop"] + masts["ketch"]) //> 3
