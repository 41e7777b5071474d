C     clause: 10.4
C     invalid: 10.4 overlapping-character-assignment runtime
C     The right side reads positions that the statement defines.
      CHARACTER*4 S
      S = 'ABCD'
      S(2:4) = S(1:3)
      PRINT *, S
      END
