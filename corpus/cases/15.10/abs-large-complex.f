C     clause: 15.10
C     The modulus is in range though the squares of the parts are not.
C     An infinity here is inaccurate, but breaks no rule.
      COMPLEX Z
      Z = (1E30,1E30)
C     expect: REAL*4 1.4142135E30
      PRINT *, ABS(Z)
      END
