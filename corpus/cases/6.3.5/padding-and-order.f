C     clause: 6.3.5, 6.3.4
C     The shorter string is padded with blanks. A blank comes before
C     every letter and digit, and the first difference decides.
      CHARACTER A*2, B*5
      A = 'AB'
      B = 'AB'
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A .EQ. B
C     expect: LOGICAL*4 .FALSE.
      PRINT *, B .GT. A
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A .LT. 'ABA'
C     expect: LOGICAL*4 .TRUE.
      PRINT *, 'AB0' .GT. A
C     expect: LOGICAL*4 .FALSE.
      PRINT *, ' AB' .EQ. A
C     expect: LOGICAL*4 .TRUE.
      PRINT *, 'B' .GT. 'AZZ'
C     expect: LOGICAL*4 .TRUE.
      PRINT *, '10' .LT. '9'
      END
