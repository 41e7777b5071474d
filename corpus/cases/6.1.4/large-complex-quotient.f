C     clause: 6.1.4
C     The quotient is in range though the products of the parts are not.
C     A NaN here is inaccurate, but breaks no rule.
      COMPLEX Z
      Z = (2E38,2E38)
C     expect: COMPLEX*8 (1.0,0.0)
      PRINT *, Z/Z
      END
