C     clause: 15.10.1
C     invalid: 15.10.1 remainder-by-zero runtime
C     There is no remainder without a quotient.
      I = 7
      J = 0
      PRINT *, MOD(I,J)
      END
