C     clause: 6.4.2.2
C     invalid: 6.4.2.2 consecutive-not folded
C     What follows .NOT. must be a primary.
      PRINT *, .NOT..NOT..TRUE.
      END
