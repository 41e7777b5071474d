C     clause: 15.10.1
C     invalid: 15.10.1 remainder-by-zero folded
C     There is no remainder without a quotient.
      PRINT *, MOD(7,0)
      END
