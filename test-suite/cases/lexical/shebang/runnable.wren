#!/usr/bin/env wren
//@ module
var Pilot = "pilot"
