//@ rule: string.ends-with.result
for (part in ["awl", "owl", "ail", "awL"]) System.print("yawl".endsWith(part))
//> true
//> false
//> false
//> false
