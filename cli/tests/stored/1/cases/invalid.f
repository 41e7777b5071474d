C     clause: 6.6
C     invalid: 6.6 integer-division-by-zero folded
      PRINT *, 1/0
      END
