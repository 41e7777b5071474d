C     clause: 6.1.4
C     An integer base is converted for a real exponent, also when its
C     value is known without its variable and the power is in
C     parentheses.
      I = 3
C     expect: REAL*4 1.0
      PRINT *, ((I**0)**2.0)
      END
