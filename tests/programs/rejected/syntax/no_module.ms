'Hello' displayNl                                      "error: a file holds modules"
