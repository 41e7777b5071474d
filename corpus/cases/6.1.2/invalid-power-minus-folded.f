C     clause: 6.1.2
C     invalid: 6.1.2 consecutive-operators folded
C     A sign may not follow ** unless parentheses come between.
      PRINT *, 2.0**-1.0
      END
