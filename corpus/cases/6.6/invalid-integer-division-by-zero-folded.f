C     clause: 6.6
C     invalid: 6.6 integer-division-by-zero folded
C     The quotient has no mathematical value.
      PRINT *, 7/0
      END
