C     clause: 15.10
C     Conversion to INTEGER cuts towards zero, up to the ends of the
C     range.
C     expect: INTEGER*4 -7
      PRINT *, INT(-7)
C     expect: INTEGER*4 -3
      PRINT *, INT(-3.7)
C     expect: INTEGER*4 0
      PRINT *, INT(0.99999994)
C     expect: INTEGER*4 0
      PRINT *, INT(-0.5)
C     expect: INTEGER*4 2147483520
      PRINT *, INT(2147483520.0)
C     expect: INTEGER*4 -2147483647
      PRINT *, INT(-2147483647.9D0)
C     expect: INTEGER*4 -3
      PRINT *, INT((-3.7,9.0))
C     expect: INTEGER*4 3
      PRINT *, IFIX(3.7)
C     expect: INTEGER*4 0
      PRINT *, IDINT(0.9999999999999999D0)
      END
