C     clause: 15.10
C     CHAR and ICHAR undo each other, and ICHAR orders characters as the
C     relational operators do.
      CHARACTER*1 C
      C = 'Q'
      I = 127
C     expect: CHARACTER*1 'Q'
      PRINT *, CHAR(ICHAR(C))
C     expect: INTEGER*4 127
      PRINT *, ICHAR(CHAR(I))
C     expect: INTEGER*4 0
      PRINT *, ICHAR(CHAR(0))
C     expect: LOGICAL*4 .TRUE.
      PRINT *, ICHAR(C) .LT. ICHAR('R')
C     expect: LOGICAL*4 .TRUE.
      PRINT *, ICHAR(' ') .LT. ICHAR('0')
C     expect: INTEGER*4 1
      PRINT *, LEN(CHAR(I))
      END
