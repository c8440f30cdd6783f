{ module 'Main' } }                                    "error: } closes nothing"
